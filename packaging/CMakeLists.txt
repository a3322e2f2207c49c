include(GNUInstallDirs)
install(TARGETS pesca pesca-cli)
