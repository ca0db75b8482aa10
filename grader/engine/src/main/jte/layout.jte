@param String title
@param String style
@param String script = null
@param gg.jte.Content body
<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
$unsafe{Pages.SIGNATURE}
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'${script == null ? "" : "; script-src 'unsafe-inline'"}">
<title>${title}</title>
$unsafe{"<style>" + style + "</style>"}
</head>
<body>
${body}
@if(script != null)
$unsafe{"<script>" + script + "</script>"}
@endif
</body>
</html>
