#pragma once

#include "core/text/word_list.hpp"

namespace cronlint {

/// The operating system of an image.
struct ImageSystem {
  /// Words in an image's name or tag that give it away.
  WordList names;
  /// "an Alpine image"
  std::string_view label;
  std::string_view dialect;
  /// Its package managers, where they tell it from all others.
  WordList installers;
};

/// These two give null where they do not know.
const ImageSystem* system_of_image(std::string_view image);
const ImageSystem* system_of_installer(std::string_view program);

/// A program that runs a crontab.
struct ImageDaemon {
  WordList packages;
  std::string_view label;
  /// Empty for one that cronlint has no dialect for.
  std::string_view dialect;
};

/// By the name of a package or a program, which may have a version or a platform after it.
const ImageDaemon* daemon_of_package(std::string_view name);

/// What an official image has in /usr/local/bin, and not in /usr/bin as well.
WordList local_programs_of(std::string_view image);

}  // namespace cronlint
