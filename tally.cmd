@echo off
rem Runs tally.jar from any folder, building it first when it is missing.
rem After changing the sources or the course, build it again: mvn -Dquick -Dmaven.test.skip package
setlocal DisableDelayedExpansion
if exist "%~dp0grader\cli\target\tally.jar" goto run
echo Building tally.jar... 1>&2
call mvn -B -q -f "%~dp0pom.xml" -Dquick -Dmaven.test.skip package <nul 1>&2
if errorlevel 1 exit /b 3
:run
rem Java reads its arguments in the ANSI code page, which may lack letters of this folder's name.
rem So the jar is named from the current folder where possible, and otherwise by its short path.
set "TALLY_FULL=%~dp0grader\cli\target\tally.jar"
set "TALLY_JAR=%~sdp0grader\cli\target\tally.jar"
for %%U in (. .. ..\.. ..\..\.. ..\..\..\..) do call :prefer "%%U\grader\cli\target\tally.jar"
set "TALLY_JAVA=java"
if defined JAVA_HOME set "TALLY_JAVA=%JAVA_HOME%\bin\java"
"%TALLY_JAVA%" -XX:TieredStopAtLevel=1 -XX:+UseSerialGC -jar "%TALLY_JAR%" %*
exit /b %ERRORLEVEL%

:prefer
if /i "%~f1"=="%TALLY_FULL%" set "TALLY_JAR=%~1"
goto :eof
