; Installs PESCA for the current user. pack.cmake defines VERSION, STAGE, FILES and OUTPUT.
Target amd64-unicode
ManifestDPIAware true
RequestExecutionLevel user
SetCompressor /SOLID lzma

!include FileFunc.nsh
!include LogicLib.nsh
!include MUI2.nsh
!include WinVer.nsh

!define UNINSTALL_KEY "Software\Microsoft\Windows\CurrentVersion\Uninstall\PESCA"
!define EXTENSION_KEY "Software\Classes\.pesca"
!define FILE_TYPE "PESCA.Scenario"
!define FILE_TYPE_KEY "Software\Classes\${FILE_TYPE}"

Name "PESCA"
BrandingText "PESCA ${VERSION}"
OutFile "${OUTPUT}"
InstallDir "$LOCALAPPDATA\Programs\PESCA"
InstallDirRegKey HKCU "${UNINSTALL_KEY}" "InstallLocation"

!define MUI_ICON "pesca.ico"
!define MUI_UNICON "pesca.ico"
!define MUI_LICENSEPAGE_BUTTON "$(^NextBtn)"
!define MUI_LICENSEPAGE_TEXT_BOTTOM "$(FreeSoftware)"
!define MUI_FINISHPAGE_RUN "$INSTDIR\pesca.exe"
!define MUI_UNCONFIRMPAGE_TEXT_TOP "$(FilesStay)"
!insertmacro MUI_PAGE_WELCOME
!insertmacro MUI_PAGE_LICENSE "${FILES}/LICENSE.txt"
!insertmacro MUI_PAGE_DIRECTORY
!insertmacro MUI_PAGE_INSTFILES
!insertmacro MUI_PAGE_FINISH
!insertmacro MUI_UNPAGE_CONFIRM
!insertmacro MUI_UNPAGE_INSTFILES

; It speaks the language of Windows, or else the first of these.
!insertmacro MUI_LANGUAGE "SpanishInternational"
!insertmacro MUI_LANGUAGE "English"
!macro Text name english spanish
    LangString ${name} ${LANG_ENGLISH} "${english}"
    LangString ${name} ${LANG_SPANISHINTERNATIONAL} "${spanish}"
!macroend
!insertmacro Text FreeSoftware \
    "PESCA is free software. The licences of its libraries are installed in the folder licenses." \
    "PESCA es software libre. Las licencias de sus bibliotecas se instalan en la carpeta licenses."
!insertmacro Text FilesStay \
    "PESCA will be removed from this folder. Your scenarios, reports and preferences stay." \
    "Se quitará PESCA de esta carpeta. Sus escenarios, informes y preferencias se conservan."
!insertmacro Text Scenario "PESCA scenario" "Escenario de PESCA"
!insertmacro Text StillOpen \
    "PESCA is open. Save your work, close it, and try again." \
    "PESCA está abierto. Guarde su trabajo, ciérrelo y vuelva a intentarlo."
!insertmacro Text OldWindows "PESCA needs Windows 10 or later." "PESCA necesita Windows 10 o posterior."
!insertmacro Text CannotWrite \
    "You may not write in $INSTDIR. Choose another folder." \
    "Usted no puede escribir en $INSTDIR. Elija otra carpeta."

VIProductVersion "${VERSION}.0"
VIAddVersionKey /LANG=0 "ProductName" "PESCA"
VIAddVersionKey /LANG=0 "FileDescription" "PESCA"
VIAddVersionKey /LANG=0 "FileVersion" "${VERSION}"
VIAddVersionKey /LANG=0 "LegalCopyright" "GNU GPL 3+"

; Windows does not let a running program be opened for writing.
!macro WaitUntilClosed program
    ${DoWhile} ${FileExists} "${program}"
        ClearErrors
        FileOpen $0 "${program}" a
        ${IfNot} ${Errors}
            FileClose $0
            ${Break}
        ${EndIf}
        ${IfNot} ${Cmd} `MessageBox MB_RETRYCANCEL|MB_ICONEXCLAMATION "$(StillOpen)" /SD IDCANCEL IDRETRY`
            SetErrorLevel 2
            Quit
        ${EndIf}
    ${Loop}
!macroend

Function .onInit
    ${IfNot} ${AtLeastWin10}
        MessageBox MB_ICONSTOP "$(OldWindows)" /SD IDOK
        Abort
    ${EndIf}
FunctionEnd

Section
    ; Before the installed version goes, so that a wrong folder costs nothing.
    CreateDirectory "$INSTDIR"
    ClearErrors
    GetTempFileName $0 "$INSTDIR"
    ${If} ${Errors}
        MessageBox MB_ICONSTOP "$(CannotWrite)" /SD IDOK
        Abort
    ${EndIf}
    Delete $0

    ; Only the installed version knows which files are its own.
    ReadRegStr $1 HKCU "${UNINSTALL_KEY}" "InstallLocation"
    ${If} $1 != ""
    ${AndIf} ${FileExists} "$1\uninstall.exe"
        !insertmacro WaitUntilClosed "$1\pesca.exe"
        !insertmacro WaitUntilClosed "$1\pesca-cli.exe"
        ExecWait '"$1\uninstall.exe" /S _?=$1'
        Delete "$1\uninstall.exe"
        RMDir $1
    ${EndIf}

    SetOutPath "$INSTDIR"
    File /r "${FILES}/*"
    ; An upgrade replaces the examples, so PESCA must save a user's changes elsewhere.
    !include "${STAGE}/protect.nsh"
    WriteUninstaller "$INSTDIR\uninstall.exe"
    CreateShortcut "$SMPROGRAMS\PESCA.lnk" "$INSTDIR\pesca.exe"

    WriteRegStr HKCU "${EXTENSION_KEY}" "" "${FILE_TYPE}"
    WriteRegStr HKCU "${FILE_TYPE_KEY}" "" "$(Scenario)"
    WriteRegStr HKCU "${FILE_TYPE_KEY}\DefaultIcon" "" "$INSTDIR\pesca.exe,0"
    WriteRegStr HKCU "${FILE_TYPE_KEY}\shell\open\command" "" '"$INSTDIR\pesca.exe" "%1"'
    ${RefreshShellIcons}

    WriteRegStr HKCU "${UNINSTALL_KEY}" "DisplayName" "PESCA"
    WriteRegStr HKCU "${UNINSTALL_KEY}" "DisplayVersion" "${VERSION}"
    WriteRegStr HKCU "${UNINSTALL_KEY}" "DisplayIcon" "$INSTDIR\pesca.exe,0"
    WriteRegStr HKCU "${UNINSTALL_KEY}" "InstallLocation" "$INSTDIR"
    WriteRegStr HKCU "${UNINSTALL_KEY}" "UninstallString" '"$INSTDIR\uninstall.exe"'
    WriteRegStr HKCU "${UNINSTALL_KEY}" "QuietUninstallString" '"$INSTDIR\uninstall.exe" /S'
    WriteRegDWORD HKCU "${UNINSTALL_KEY}" "NoModify" 1
    WriteRegDWORD HKCU "${UNINSTALL_KEY}" "NoRepair" 1
SectionEnd

Section "Uninstall"
    !insertmacro WaitUntilClosed "$INSTDIR\pesca.exe"
    !insertmacro WaitUntilClosed "$INSTDIR\pesca-cli.exe"
    !include "${STAGE}/remove.nsh"
    Delete "$INSTDIR\uninstall.exe"
    RMDir "$INSTDIR"
    Delete "$SMPROGRAMS\PESCA.lnk"

    ReadRegStr $0 HKCU "${EXTENSION_KEY}" ""
    ${If} $0 == "${FILE_TYPE}"
        DeleteRegKey HKCU "${EXTENSION_KEY}"
    ${EndIf}
    DeleteRegKey HKCU "${FILE_TYPE_KEY}"
    DeleteRegKey HKCU "${UNINSTALL_KEY}"
    ${RefreshShellIcons}
SectionEnd
