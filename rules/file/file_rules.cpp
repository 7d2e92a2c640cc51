#include "rules/file/file_rules.hpp"

#include "rules/file/bad_directive.hpp"
#include "rules/file/carriage_return.hpp"
#include "rules/file/daemon_limit.hpp"
#include "rules/file/duplicate_job.hpp"
#include "rules/file/line_continuation.hpp"
#include "rules/file/lookalike_character.hpp"
#include "rules/file/missing_final_newline.hpp"
#include "rules/file/unrecognized_line.hpp"
#include "rules/file/wrong_encoding.hpp"

namespace cronlint {

void add_file_rules(Registry& registry) {
  registry.add<BadDirective, MissingFinalNewline, CarriageReturn, WrongEncoding, LookalikeCharacter,
               UnrecognizedLine, LineContinuation, DaemonLimit, DuplicateJob>();
}

}  // namespace cronlint
