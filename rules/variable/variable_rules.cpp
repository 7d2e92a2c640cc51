#include "rules/variable/variable_rules.hpp"

#include "rules/variable/comment_in_value.hpp"
#include "rules/variable/ignored_variable.hpp"
#include "rules/variable/invalid_assignment.hpp"
#include "rules/variable/invalid_value.hpp"
#include "rules/variable/unexpanded_variable.hpp"

namespace cronlint {

void add_variable_rules(Registry& registry) {
  registry
      .add<InvalidAssignment, UnexpandedVariable, CommentInValue, IgnoredVariable, InvalidValue>();
}

}  // namespace cronlint
