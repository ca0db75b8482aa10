@param ClassPage page
@param java.util.List<String> students
<p class="names">@for(String student : students)<a href="${page.links().get(student)}">${student}</a> @endfor</p>
