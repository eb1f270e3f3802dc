@echo off
rem Starts DoobSynth from a release archive.
setlocal
set "java=java"
if defined JAVA_HOME set "java=%JAVA_HOME%\bin\java"
"%java%" -XX:+UseSerialGC -Xmn128m -Dfile.encoding=UTF-8 -Djava.awt.headless=true ^
  -Dguice_bytecode_gen_option=DISABLED "-Ddoobsynth.home=%~dp0." %DOOBSYNTH_OPTS% ^
  -cp "%~dp0lib\*" org.doobsynth.cli.Main %*
exit /b %errorlevel%
