# Writes the sources' checksum to the C++ file OUTPUT, which stays untouched if that is the same.
execute_process(COMMAND sh ${CMAKE_CURRENT_LIST_DIR}/../hook/source-revision
  OUTPUT_VARIABLE revision OUTPUT_STRIP_TRAILING_WHITESPACE COMMAND_ERROR_IS_FATAL ANY)
file(CONFIGURE OUTPUT ${OUTPUT} CONTENT [[
#include "linter/system/revision.hpp"

std::string_view cronlint::source_revision() { return "${revision}"; }
]])
