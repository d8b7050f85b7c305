#pragma once

#include <string>
#include <vector>

namespace msaaref {

using Row = std::vector<std::string>;

/// Lines of columns, the first aligned left and the others right.
std::string format_table(const std::vector<Row>& rows);

}  // namespace msaaref
