#pragma once

#include <string>
#include <vector>

namespace cronlint {

// All that Linux, macOS and the BSDs do differently.

/// Gives an open file the access lists and security labels of another. What the file system will
/// not take is no reason to give up.
void copy_attributes(const std::string& path, int descriptor);

/// Whether more than its mode may decide who can use the file.
bool has_access_list(const std::string& path);

/// The user's own group, and those that it is a member of.
std::vector<unsigned> groups_of(const std::string& user, unsigned own_group);

}  // namespace cronlint
