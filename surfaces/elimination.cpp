#include "surfaces/elimination.hpp"

namespace nefcheck {

const SparseRow* Echelon::add(SparseRow row) {
  while (!row.empty()) {
    const std::size_t column = row.begin()->first;
    const auto earlier = rows_.find(column);
    if (earlier == rows_.end()) return &rows_.emplace(column, std::move(row)).first->second;

    // Clears the first entry, so the row starts further right in every round.
    const SparseRow& pivot_row = earlier->second;
    const Rational factor = row.begin()->second / pivot_row.begin()->second;
    row.erase(row.begin());
    for (auto entry = std::next(pivot_row.begin()); entry != pivot_row.end(); ++entry) {
      const auto target = row.try_emplace(entry->first).first;
      target->second -= factor * entry->second;
      if (target->second == 0) row.erase(target);
    }
  }
  return nullptr;
}

void Echelon::back_substitute(std::vector<Rational>& x) const {
  for (auto last = rows_.end(); last != rows_.begin();) {
    const auto& [column, row] = *--last;
    Rational& unknown = x[column] = 0;
    for (auto entry = std::next(row.begin()); entry != row.end(); ++entry) unknown -= entry->second * x[entry->first];
    unknown /= row.begin()->second;
  }
}

}  // namespace nefcheck
