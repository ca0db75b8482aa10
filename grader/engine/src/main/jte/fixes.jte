@import java.util.List
@import tally.engine.model.FixedFile
@param List<FixedFile> fixes
@if(!fixes.isEmpty())
  <section class="card" id="fixes">
    <h2>What the course staff fixed before grading</h2>
    <p class="aside">A line marked − is yours, and a line marked + was graded in its place.</p>
    @for(FixedFile fix : fixes)
      <details class="listing fix" open>
        <summary>${fix.path()}</summary>
        <table>
          <thead class="unseen"><tr><th scope="col">change</th><th scope="col">line</th><th scope="col">code</th></tr></thead>
          <tbody>
          @for(FixedFile.Line line : fix.lines())
            @if(line.change() == FixedFile.Change.REMOVED)
              <tr class="removed"><td>−</td><td>${line.number()}</td><td><del>${line.text()}</del></td></tr>
            @elseif(line.change() == FixedFile.Change.ADDED)
              <tr class="added"><td>+</td><td>${line.number()}</td><td><ins>${line.text()}</ins></td></tr>
            @else
              <tr><td></td><td>${line.number()}</td><td>${line.text()}</td></tr>
            @endif
          @endfor
          </tbody>
        </table>
      </details>
    @endfor
  </section>
@endif
