#pragma once

#include <functional>
#include <string>

#include "core/text/span.hpp"

namespace cronlint {

/// What the review of a fix must know about the world around a text. The program supplies it. A
/// text that is checked without one is taken for a crontab on which nothing else depends.
struct FixContext {
  /// False for a command that neither shows nor applies fixes. Diagnostics then have none, which
  /// saves reviewing and trying them.
  bool wants_fixes = true;
  /// The dialect that the configuration names, or that of the installed daemon. It is never one
  /// that cronlint has inferred.
  std::string stated_dialect = "generic";
  /// A link in the folder that was given leads to the file, which lies outside that folder.
  bool lies_outside_given_folder = false;
  /// A test may compare the file with something else.
  bool is_test_data = false;
  /// Whether a command such as `sed` or `envsubst` changes the file before cron reads it.
  std::function<bool()> is_edited_by_command = [] { return false; };
  /// Whether the content shows that the file is a crontab, or another source of jobs.
  std::function<bool()> is_plainly_source = [] { return true; };
  /// Whether another part of the file depends on the words at a span of the checked text.
  std::function<bool(Span)> is_used_elsewhere = [](Span /*span*/) { return false; };
};

}  // namespace cronlint
