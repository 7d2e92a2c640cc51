#pragma once

#include <array>
#include <string_view>

#include "tests/support/choices.hpp"
#include "tests/support/job_file.hpp"

namespace cronlint::test {

inline constexpr std::array<std::string_view, 5> generated_sources{
    "github", "kubernetes", "ansible", "dockerfile", "shell"};

/// Generates a file of one of `generated_sources`, with faulty jobs in varied quoting. In some
/// files a guard, a comparison, an anchor or a `sed` depends on a job's text.
///
/// `arguments` is added to each command, so that a fuzzer can try its own text there. It must be
/// printable ASCII.
JobFile faulty_job_file(std::string_view source, Choices& choices, std::string_view arguments = {});

}  // namespace cronlint::test
