@echo off
rem Runs tally.jar from any folder, building it first when it is missing.
rem After changing the sources or the course, build it again: mvn -Dquick -Dmaven.test.skip package
setlocal
set "TALLY_JAR=%~dp0grader\cli\target\tally.jar"
if exist "%TALLY_JAR%" goto run
echo Building tally.jar... 1>&2
call mvn -B -q -f "%~dp0pom.xml" -Dquick -Dmaven.test.skip package <nul 1>&2
if errorlevel 1 exit /b 3
:run
set "TALLY_JAVA=java"
if defined JAVA_HOME set "TALLY_JAVA=%JAVA_HOME%\bin\java"
"%TALLY_JAVA%" -XX:TieredStopAtLevel=1 -XX:+UseSerialGC -jar "%TALLY_JAR%" %*
exit /b %ERRORLEVEL%
