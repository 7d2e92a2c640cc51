set(Boost_USE_STATIC_LIBS ${CRONLINT_STATIC})
find_package(Boost 1.74 REQUIRED COMPONENTS program_options)
find_package(nlohmann_json 3.11 REQUIRED)
find_package(spdlog REQUIRED)
find_package(Threads REQUIRED)
find_path(TOMLPLUSPLUS_INCLUDE_DIR toml++/toml.h REQUIRED)

# All of the program but main().
file(GLOB sources CONFIGURE_DEPENDS
  cli/*.cpp commands/*.cpp config/*.cpp discovery/*.cpp evidence/*.cpp host/*.cpp lsp/*.cpp report/*.cpp
  sources/*.cpp system/*.cpp run.cpp)
add_library(cronlint_linter STATIC ${sources})
add_library(cronlint::linter ALIAS cronlint_linter)
set_target_properties(cronlint_linter PROPERTIES EXPORT_NAME linter)
target_compile_definitions(cronlint_linter PRIVATE CRONLINT_VERSION="${PROJECT_VERSION}")
target_include_directories(cronlint_linter SYSTEM PRIVATE ${TOMLPLUSPLUS_INCLUDE_DIR})
target_link_libraries(cronlint_linter
  PUBLIC cronlint_rules fmt::fmt Threads::Threads
  PRIVATE Boost::program_options $<BUILD_INTERFACE:nlohmann_json::nlohmann_json>
    $<IF:$<BOOL:${CRONLINT_STATIC}>,spdlog::spdlog_header_only,spdlog::spdlog>)

# This is installed, and so is a promise.
target_sources(cronlint_linter PUBLIC FILE_SET HEADERS BASE_DIRS ${PROJECT_SOURCE_DIR} FILES run.hpp)

# Each slow library is compiled in one batch only.
set_target_properties(cronlint_linter PROPERTIES UNITY_BUILD_MODE GROUP)
foreach(source IN LISTS sources)
  if(source MATCHES "/lsp/[^/]*$|(json|sarif|gitlab)[^/]*$")
    set(group json)
  elseif(source MATCHES "/(log|options|config_parser|custom_parser|toml_reader)\\.cpp$")
    set(group libraries)
  else()
    set(group plain)
  endif()
  set_source_files_properties(${source} PROPERTIES UNITY_GROUP ${group})
endforeach()

add_executable(cronlint main.cpp)
set_target_properties(cronlint PROPERTIES UNITY_BUILD OFF)
target_link_libraries(cronlint PRIVATE cronlint_linter)

include(packaging/static_linking.cmake)
include(packaging/install.cmake)
