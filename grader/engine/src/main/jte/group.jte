@param ClassPage page
@param ExerciseOverview overview
@param java.util.List<String> students
@param String look
@param gg.jte.Content label
<details class="group ${look}">
  <summary style="background-size:${overview.percentOf(students)}% 3px, 100% 3px"><b>${students.size()}</b> <span>${label}</span></summary>
  @template.names(page, students)
</details>
