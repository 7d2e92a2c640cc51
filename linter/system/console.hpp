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
/// A crontab's own bytes, which go to a pipe as they are, but must not steer a terminal.
void print_content(std::string_view content);
bool has_printed();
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

std::size_t terminal_width();

/// Empty if unset.
std::string_view environment_variable(const char* name);

/// What text for people must fit into; zero where it goes to no terminal and COLUMNS is unset.
std::size_t fitting_width(Stream stream);

}  // namespace cronlint
