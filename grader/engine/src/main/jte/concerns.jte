@import java.util.List
@import tally.engine.report.summary.Concern
@import tally.engine.text.Printable
@param ClassPage page
@param List<Concern> concerns
<ul>
  @for(Concern concern : concerns)
    <li>
      <span class="tag ${concern.kind() == Concern.Kind.GRADER_ERROR ? "fault" : concern.kind() == Concern.Kind.UNPRICED_CALL ? "none" : "part"}">${concern.kind().label()}</span>
      <p>${Printable.cut(concern.text(), 1000)}</p>
      @if(concern.students().size() <= 3)
        @template.names(page, concern.students())
      @else
        <details><summary>${concern.students().size()} students</summary>@template.names(page, concern.students())</details>
      @endif
    </li>
  @endfor
</ul>
