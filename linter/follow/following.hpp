#pragma once

#include <set>
#include <string>
#include <vector>

#include "linter/follow/checkout.hpp"

namespace cronlint {

/// The work of following one Dockerfile, Compose file or script, with all that it starts. It keeps
/// what was seen on the way, and bounds the work, so that loops end quickly.
struct Following {
  Checkout& checkout;
  /// The top of the repository. Nothing outside it is read.
  std::string top;

  /// The repository's files on which the result depends.
  std::set<std::string> inputs;
  /// The texts that a command such as `sed` has changed, wherever the result went.
  std::vector<const Content*> edited_texts;
  /// The patterns that commands such as `grep` look for in a crontab. An unknown one is an
  /// `opaque_byte`.
  std::set<std::string> guards;
  /// Completes "the file ..." once a limit is passed. All following then stops.
  std::string excess;

  /// Identifies the innermost branch that the present command is in, and that may not be taken.
  /// Zero outside any.
  std::size_t branch = 0;

  /// A step is about as much work as one word of a command.
  void spend(std::size_t steps) {
    constexpr std::size_t most_steps = 2'000'000;
    steps_spent += steps;
    if (steps_spent > most_steps) {
      give_up("takes more steps to follow than the limit of 2,000,000");
    }
  }

  void give_up(std::string_view reason) {
    if (excess.empty()) {
      excess = reason;
    }
  }

  [[nodiscard]] bool has_given_up() const { return !excess.empty(); }

  const RepositoryFile* read(const std::string& path) {
    inputs.insert(path);
    return checkout.read(path);
  }

  std::size_t steps_spent = 0;
};

}  // namespace cronlint
