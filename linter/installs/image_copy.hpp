#pragma once

#include <optional>
#include <string>
#include <vector>

#include "linter/docker/expansion.hpp"
#include "linter/follow/following.hpp"
#include "linter/machine/machine.hpp"

namespace cronlint {

/// A `COPY` or an `ADD` instruction, with what it needs to know of its Dockerfile.
struct CopyInstruction {
  const RepositoryFile& dockerfile;
  const docker::Instruction& instruction;
  const docker::Expander& expander;

  /// The values of a flag such as `--chmod`.
  [[nodiscard]] std::vector<std::string> flags(std::string_view name) const;
  [[nodiscard]] std::optional<std::string> flag(std::string_view name) const;
};

/// The build context as the files of a machine, without what `--exclude` leaves out.
MachineFiles files_of_context(CopiedFolder context, const CopyInstruction& copy,
                              const FileTree& repository);

/// Copies from the build context or from another stage. Of an unknown image, `source` is empty.
void follow_copy_instruction(const CopyInstruction& copy, const MachineFiles& source,
                             Machine& machine, Following& following);

}  // namespace cronlint
