#pragma once

#include <span>
#include <string>

namespace cronlint::shell {

/// Whether apt's arguments, without their quotes, keep it from asking "Do you want to continue?" by
/// a quiet level of 2 or by a setting such as `-o APT::Get::Assume-Yes=true`.
bool apt_settings_answer(std::span<const std::string> arguments);

}  // namespace cronlint::shell
