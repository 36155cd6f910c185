# How scripts/windows configures Qt: as cheap to build as the programs and their tests allow.

function(qt_option name value)
  set(${name} "${value}" CACHE STRING "" FORCE)
endfunction()

qt_option(CMAKE_C_FLAGS_RELEASE "-O1 -DNDEBUG -w")
qt_option(CMAKE_CXX_FLAGS_RELEASE "-O1 -DNDEBUG -w -Wa,-mbig-obj")
qt_option(QT_USE_DEFAULT_CMAKE_OPTIMIZATION_FLAGS ON)
qt_option(BUILD_WITH_PCH ON)
qt_option(CMAKE_PROJECT_QtBase_INCLUDE ${CMAKE_CURRENT_LIST_DIR}/QtUnity.cmake)
qt_option(CMAKE_AUTOGEN_ORIGIN_DEPENDS OFF)
qt_option(QT_BUILD_EXAMPLES OFF)
qt_option(QT_BUILD_TESTS OFF)
qt_option(INPUT_opengl no)

foreach(feature
    concurrent dbus network opengl pkg_config printsupport sql vulkan
    direct2d gif ico jpeg movie style_windowsvista textodfwriter
    # Debian strips wintab.h, which this one needs.
    tabletevent
    concatenatetablesproxymodel islamiccivilcalendar jalalicalendar sharedmemory systemsemaphore transposeproxymodel
    calendarwidget colordialog columnview commandlinkbutton datawidgetmapper datetimeedit errormessage fontcombobox
    fontdialog graphicseffect graphicsview lcdnumber mdiarea scroller splashscreen systemtrayicon toolbox undoview wizard)
  qt_option(FEATURE_${feature} OFF)
endforeach()
