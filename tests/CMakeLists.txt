find_package(Boost 1.74 REQUIRED CONFIG COMPONENTS unit_test_framework)
find_package(Python3 3.9 REQUIRED COMPONENTS Interpreter)

file(GLOB suites CONFIGURE_DEPENDS core/*_test.cpp rules/*_test.cpp linter/*_test.cpp)
file(GLOB support CONFIGURE_DEPENDS support/*.cpp)
add_executable(cronlint_tests main.cpp fuzz/targets.cpp ${support} ${suites})
set_source_files_properties(main.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
set_target_properties(cronlint_tests PROPERTIES UNITY_BUILD_BATCH_SIZE 9)
target_compile_definitions(cronlint_tests PRIVATE CRONLINT_SOURCE="${PROJECT_SOURCE_DIR}")
# The time goes into compiling these, not into running them.
target_compile_options(cronlint_tests PRIVATE -O0)
target_link_libraries(cronlint_tests PRIVATE cronlint_linter Boost::unit_test_framework absl::time)

# The suite in NAME_test.cpp is called NAME_test.
foreach(file IN LISTS suites)
  get_filename_component(suite ${file} NAME_WE)
  add_test(NAME ${suite} COMMAND cronlint_tests --run_test=${suite} --report_level=short)
endforeach()

# Those in tools/ drive other programs, which "./dev test --all" installs.
file(GLOB modules CONFIGURE_DEPENDS RELATIVE ${PROJECT_SOURCE_DIR} cli/test_*.py tools/test_*.py)
foreach(module IN LISTS modules)
  get_filename_component(name ${module} NAME_WE)
  add_test(NAME ${name} COMMAND Python3::Interpreter -B -m unittest --verbose ${module}
    WORKING_DIRECTORY ${PROJECT_SOURCE_DIR})
  set_tests_properties(${name} PROPERTIES ENVIRONMENT CRONLINT=$<TARGET_FILE:cronlint> TIMEOUT 900)
  if(module MATCHES "(tools|limits)")
    set_tests_properties(${name} PROPERTIES LABELS ${CMAKE_MATCH_1})
  endif()
endforeach()

# A browser needs both cores.
set_tests_properties(test_vscode PROPERTIES RUN_SERIAL ON)

if(CRONLINT_FUZZ)
  add_executable(cronlint_fuzzer fuzz/main.cpp fuzz/targets.cpp ${support})
  target_link_libraries(cronlint_fuzzer PRIVATE cronlint_linter)
  target_link_options(cronlint_fuzzer PRIVATE -fsanitize=fuzzer)
else()
  # Compiled all the same, so that warnings and the linter reach it.
  add_library(cronlint_fuzzer OBJECT fuzz/main.cpp)
  target_link_libraries(cronlint_fuzzer PRIVATE cronlint_core)
endif()
