#pragma once

#include "linter/evidence/evidence.hpp"
#include "linter/evidence/image.hpp"

namespace cronlint {

/// What an image does with the file at an absolute path, if that says anything about cron.
std::optional<Evidence> evidence_in(const Image& image, const std::string& path);

/// That of the daemon in the final stage; empty if it is not known.
std::string_view dialect_of(const Image& image);

}  // namespace cronlint
