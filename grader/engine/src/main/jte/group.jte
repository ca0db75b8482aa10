@param ClassPage page
@param ExerciseOverview overview
@param ExerciseOverview.Group group
@param String look
@param gg.jte.Content label
<details class="group ${look}">
  <summary style="background-size:${overview.percentOfAttempts(group)}% 3px, 100% 3px"><b>${group.students().size()}</b> <span>${label}</span></summary>
  @template.names(page, group.students())
</details>
