# Makes the ZIP and the installer of a BUILD folder, in its packages/.
set(name pesca-${VERSION}-windows-x64)
set(stage ${BUILD}/stage)
set(packages ${BUILD}/packages)
file(REMOVE_RECURSE ${stage} ${packages})
file(MAKE_DIRECTORY ${packages})

execute_process(COMMAND ${CMAKE_COMMAND} --install ${BUILD} --prefix ${stage}/${name} --strip
    OUTPUT_QUIET COMMAND_ERROR_IS_FATAL ANY)
execute_process(COMMAND ${CMAKE_COMMAND} -E tar cf ${packages}/${name}.zip --format=zip ${name}
    WORKING_DIRECTORY ${stage} COMMAND_ERROR_IS_FATAL ANY)

# The uninstaller removes these by name, so that a file which a user saved among them stays.
file(GLOB_RECURSE entries LIST_DIRECTORIES true RELATIVE ${stage}/${name} ${stage}/${name}/*)
list(REVERSE entries) # a folder's files before the folder
foreach(entry ${entries})
    string(REPLACE "/" "\\" path "$INSTDIR/${entry}")
    if(IS_DIRECTORY ${stage}/${name}/${entry})
        file(APPEND ${stage}/remove.nsh "RMDir \"${path}\"\n")
    else()
        file(APPEND ${stage}/remove.nsh "Delete \"${path}\"\n")
    endif()
    if(entry MATCHES "^examples/")
        file(APPEND ${stage}/protect.nsh "SetFileAttributes \"${path}\" READONLY\n")
    endif()
endforeach()

execute_process(COMMAND makensis -V2 -WX -INPUTCHARSET UTF8 -DVERSION=${VERSION} -DSTAGE=${stage}
    -DFILES=${stage}/${name} -DOUTPUT=${packages}/${name}-setup.exe ${CMAKE_CURRENT_LIST_DIR}/installer.nsi
    COMMAND_ERROR_IS_FATAL ANY)
