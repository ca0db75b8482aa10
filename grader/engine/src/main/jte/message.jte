@param String text
<%-- Each line is a block, so that a long one wraps under its own indentation. A narrow page shortens
     indentation, so a caret keeps its distance from the start of the code as text. --%>
<pre class="message">@for(String line : text.lines().toList())!{int indent = line.matches(" {4,}\\^") ? 4 : line.length() - line.stripLeading().length();}<span style="--indent:${indent}ch">${line.substring(indent) + "\n"}</span>@endfor</pre>
