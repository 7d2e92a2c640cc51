#pragma once

#include <string_view>

namespace cronlint {

/// Whether a path leads through a folder of test data, whose faults are mostly there on purpose. It
/// takes `spec/fixtures/crontab` and `tests/data/crontab`. It refuses `deploy/test/crontab`, which
/// may be installed on a real machine.
bool is_test_data(std::string_view relative_path);

}  // namespace cronlint
