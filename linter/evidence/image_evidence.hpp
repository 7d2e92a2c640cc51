#pragma once

#include "linter/evidence/evidence.hpp"
#include "linter/evidence/image.hpp"

namespace cronlint {

/// What an image does with the file at an absolute path, if that says anything about cron.
std::optional<Evidence> evidence_in(const Image& image, const std::string& path);

}  // namespace cronlint
