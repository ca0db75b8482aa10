@param String text
<%-- Each line is a block, so that a long one wraps under its own indentation. --%>
<pre class="message">@for(String line : text.lines().toList())<span style="--indent:${line.length() - line.stripLeading().length()}ch">${line.stripLeading() + "\n"}</span>@endfor</pre>
