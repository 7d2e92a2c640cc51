#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

// Writes a value into one line of YAML or of a script, and reads it back, without cronlint's code.
namespace cronlint::test {

enum class Quoting : std::uint8_t {
  /// As it is: the body of a YAML block scalar, or of a here-document with a quoted delimiter.
  verbatim,
  /// Without quotes where YAML allows that, else as `yaml_single`.
  yaml_plain,
  yaml_single,
  yaml_double,
  /// The value in Ansible's `key="value"`.
  ansible_pair,
  shell_single,
  shell_double,
  /// The body of a here-document that the shell expands.
  here_document,
  /// The word after `echo -e`.
  echo_escapes,
  /// The format of `printf`, with `\n` at its end.
  printf_format,
};

std::string write_quoted(std::string_view value, Quoting quoting);

/// Returns nothing if the text is malformed, or no longer one constant line, as `"$a"` is not.
std::optional<std::string> read_quoted(std::string_view written, Quoting quoting);

}  // namespace cronlint::test
