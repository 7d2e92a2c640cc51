cmake_minimum_required(VERSION 3.25)
project(cronlint VERSION 0.2.0 LANGUAGES CXX
  DESCRIPTION "Linter that says what a cron daemon will really do with a crontab")

option(BUILD_TESTING "Build the tests" ${PROJECT_IS_TOP_LEVEL})
option(CRONLINT_STATIC "Link libraries into the program where there are archives, so that it starts faster" ON)
option(CRONLINT_WERROR "Treat warnings as errors" OFF)
option(CRONLINT_SANITIZE "Build with AddressSanitizer and UndefinedBehaviorSanitizer" OFF)
option(CRONLINT_FUZZ "Build the libFuzzer targets; needs Clang" OFF)
option(CRONLINT_UNITY "Compile sources in batches, which is much faster from scratch" ON)

if(NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
  set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
endif()
string(REPLACE "-O3" "-O2" CMAKE_CXX_FLAGS_RELEASE "${CMAKE_CXX_FLAGS_RELEASE}")
set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_CXX_SCAN_FOR_MODULES OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
# No library waits for another to be compiled.
set(CMAKE_OPTIMIZE_DEPENDENCIES ON)
set(CMAKE_UNITY_BUILD ${CRONLINT_UNITY})
set(CMAKE_UNITY_BUILD_BATCH_SIZE 24)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bin)
include(GNUInstallDirs)

# Aggregates here are meant to be initialized in part.
add_compile_options(-Wall -Wextra -Wpedantic -Wshadow -Wconversion -Wsign-conversion
  -Wno-missing-field-initializers $<$<BOOL:${CRONLINT_WERROR}>:-Werror>)
if(CMAKE_CXX_COMPILER_ID STREQUAL "GNU")
  # GCC 12 raises these inside std::string and std::optional where nothing is wrong.
  add_compile_options(-Wno-restrict -Wno-maybe-uninitialized)
  # In a large batch it would otherwise stop inlining even string_view's members.
  add_compile_options(--param=inline-unit-growth=300)
  # It would otherwise store a span as two words and load it as one, which stalls the processor.
  add_compile_options(-fno-tree-slp-vectorize)
else()
  # Clang raises this inside libstdc++ 12's stable_sort.
  add_compile_options(-Wno-deprecated-declarations)
endif()
if(CRONLINT_SANITIZE OR CRONLINT_FUZZ)
  add_compile_options(-fsanitize=address,undefined -fno-sanitize-recover=all
    $<$<BOOL:${CRONLINT_FUZZ}>:-fsanitize=fuzzer-no-link>)
  add_compile_definitions(_GLIBCXX_ASSERTIONS)
  add_link_options(-fsanitize=address,undefined)
endif()

find_package(absl REQUIRED)
find_package(fmt REQUIRED)
find_package(Threads REQUIRED)
include(linter/packaging/static_linking.cmake)

add_subdirectory(core)
add_subdirectory(rules)
add_subdirectory(linter)
if(NOT CRONLINT_UNITY)
  # Each source would else spend most of its time on these.
  foreach(target cronlint_core cronlint_rules cronlint_analysis cronlint_linter)
    target_precompile_headers(${target} PRIVATE <algorithm> <chrono> <functional> <map> <memory> <fmt/format.h>)
  endforeach()
endif()
if(BUILD_TESTING)
  enable_testing()
  add_subdirectory(tests)
endif()
