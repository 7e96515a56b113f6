@echo off
rem Runs pek from its package. JAVA_HOME chooses the Java, and JAVA_OPTS gives it more options.
setlocal DisableDelayedExpansion
set "PEK_LIB=%~dp0..\lib"

if defined JAVA_HOME goto home
rem Only the PATH counts: a bare java.exe would be looked for in the working directory first.
for %%j in (java.exe) do set "PEK_JAVA=%%~$PATH:j"
if defined PEK_JAVA goto run
>&2 echo error: pek needs Java 17 or later: install it, or set JAVA_HOME
exit /b 2

:home
set "PEK_JAVA=%JAVA_HOME:"=%\bin\java.exe"
if exist "%PEK_JAVA%" goto run
>&2 echo error: JAVA_HOME has no bin\java.exe
exit /b 2

:run
"%PEK_JAVA%" "@%PEK_LIB%\jvm.options" %JAVA_OPTS% -cp "%PEK_LIB%\pek.jar" pek.cli.Main %*
exit /b %ERRORLEVEL%
