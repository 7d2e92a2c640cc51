#pragma once

#include <cstdint>
#include <string>
#include <string_view>

namespace cronlint {

enum class Stream : std::uint8_t { input, output, error };

/// Turns the signals for a broken pipe and a file size limit into errors, and plugs closed streams.
void set_up_console();

/// To standard output, buffered.
void print(std::string_view text);
/// Flushes. False once any write has failed.
bool flush_output();
/// As `flush_output`, and says why it failed.
bool finish_output();
bool output_has_failed();

/// To standard error.
void print_aside(std::string_view text);
/// One "cronlint: ..." line on standard error.
void complain(std::string_view message);

bool is_terminal(Stream stream);
/// Whether standard input is a pipe or a file.
bool is_input_piped();
/// Prints what is left of piped input.
void pass_input_through();
std::size_t terminal_width();

/// Empty if unset.
std::string_view environment_variable(const char* name);

}  // namespace cronlint
