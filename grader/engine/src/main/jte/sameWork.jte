@import java.util.List
@import tally.engine.model.SameWork
@import tally.engine.report.summary.ScoreFormat
@import tally.engine.report.summary.Wording
@param SameWorkPage page
@template.layout(title = "The same work · Tally", style = Pages.SAME_WORK_STYLE, body = @`
<header class="top">
  <div>
    <p class="eyebrow">Tally report · for staff only</p>
    <h1>The same work</h1>
    <p class="aside">The most telling matches come first, and <mark>what differs</mark> is marked. A match is a reason to look, and no proof of copying. No grade was changed. <a href="index.html">Back to the class</a></p>
  </div>
</header>
<main>
  @for(int i = 0; i < page.matches().size(); i++)
    !{SameWork.Match match = page.matches().get(i);}
    !{List<SideBySide> pairs = SameWorkPage.pairs(match);}
    <section class="card" id="${SameWorkPage.anchor(i)}">
      <h2>${Wording.count(match.copies().size(), "student", "students")} <code>${match.exercise()}</code></h2>
      <p>${String.join(", ", match.students())}: ${Wording.of(match)}.</p>
      @if(!match.comments().isEmpty())
        <p class="aside">Comments: @for(String comment : match.comments())<q>${comment}</q> @endfor</p>
      @endif
      @if(!match.names().isEmpty())
        <p class="aside">Names: <code>${String.join(", ", match.names())}</code></p>
      @endif
      @for(int j = 0; j < pairs.size(); j++)
        !{SideBySide pair = pairs.get(j);}
        <details open="${j == 0}">
          <summary>${pair.left().student()} and ${pair.right().student()}</summary>
          <table class="sides">
            <colgroup><col class="number"><col><col class="number"><col></colgroup>
            <thead><tr>
              @for(SameWork.Copy copy : List.of(pair.left(), pair.right()))
                <th colspan="2" scope="colgroup"><a href="${page.links().get(copy.student())}">${copy.student()}</a> <code>${ScoreFormat.outOf(copy.result())}</code></th>
              @endfor
            </tr></thead>
            <tbody>
              @for(SideBySide.Row row : pair.rows())
                <tr>@for(SideBySide.Cell cell : List.of(row.left(), row.right()))<td>${cell.number()}</td><td class="${cell.isHeading() ? "file" : null}">@for(SideBySide.Piece piece : cell.pieces())@if(piece.differs() && !cell.isHeading())<mark>${piece.text()}</mark>@else${piece.text()}@endif@endfor</td>@endfor</tr>
              @endfor
            </tbody>
          </table>
        </details>
      @endfor
    </section>
  @endfor
</main>
`)
