// The kernels for cohomology. Part of lanes.cpp, which includes it once for each instruction set.

struct Workspace {
  alignas(64) std::int32_t input[kMaxLaneColumns][kTileRows];
  // Only one of D and K − D can be effective. `sections` is its h⁰, negative if the kernel gave up.
  alignas(64) std::int32_t sections[kTileRows];
  alignas(64) std::int32_t dual[kTileRows];
  alignas(64) std::int32_t index[kTileRows];
  alignas(64) std::int32_t too_large[kTileRows];
};

// On a blow-up of the plane: the degree and the multiplicities of whichever of D and K − D has degree ≥ 0.
template <std::size_t N>
struct PlaneClass {
  Lanes degree;
  Lanes m[N];

  // An implicit constructor would not be compiled for this instruction set, which NEON's vectors need.
  HWY_INLINE PlaneClass() : degree(all(0)) {}

  [[nodiscard]] HWY_INLINE Lanes index() const {
    Lanes twice = (degree + all(1)) * (degree + all(2));
#pragma GCC unroll 8
    for (std::size_t i = 0; i < N; ++i) twice = twice - m[i] * (m[i] + all(1));
    return hn::ShiftRight<1>(twice);
  }
  [[nodiscard]] HWY_INLINE Lanes meet(const std::int32_t* curve, std::size_t points) const {
    Lanes total = degree * all(curve[0]);
#pragma GCC unroll 8
    for (std::size_t i = 0; i < N; ++i) {
      if (i < points) total = total + m[i] * all(curve[i + 1]);
    }
    return total;
  }
};

template <std::size_t N>
HWY_INLINE PlaneClass<N> load_plane_class(Workspace& work, std::size_t row, std::size_t points) {
  PlaneClass<N> c;
  const Lanes k0 = hn::Load(kTag, work.input[0] + row);
  const LaneMask dual = k0 < all(0);
  c.degree = hn::IfThenElse(dual, all(-3) - k0, k0);
#pragma GCC unroll 8
  for (std::size_t i = 0; i < N; ++i) {
    const Lanes k = i < points ? hn::Load(kTag, work.input[i + 1] + row) : all(0);
    c.m[i] = hn::IfThenElse(dual, k - all(1), hn::Neg(k));
  }
  hn::Store(hn::VecFromMask(kTag, dual), kTag, work.dual + row);
  hn::Store(c.index(), kTag, work.index + row);
  return c;
}

template <std::size_t N>
HWY_INLINE void sort_down(Lanes (&m)[N]) {
  static constexpr auto kNetwork = sorting_network<N>();
#pragma GCC unroll 19
  for (std::size_t i = 0; i < kNetwork.second; ++i) {
    const Lanes a = m[kNetwork.first[i][0]];
    const Lanes b = m[kNetwork.first[i][1]];
    m[kNetwork.first[i][0]] = hn::Max(a, b);
    m[kNetwork.first[i][1]] = hn::Min(a, b);
  }
}

/// Removes fixed (−2)-curves. Returns the lanes that did not settle within range.
template <std::size_t N>
HWY_INLINE LaneMask unload_roots(const LanePlan& plan, PlaneClass<N>& c) {
  LaneMask moving = every_lane();
  LaneMask large = hn::Not(moving);
  for (int round = 0; round < kMaxRounds && any(moving); ++round) {
    Lanes moved = all(0);
    for (std::size_t at = 0; at < plan.roots.size(); at += plan.columns) {
      const std::int32_t* root = &plan.roots[at];
      const LaneMask alive = hn::AndNot(large, c.degree > all(-1));
      Lanes step = hn::ShiftRight<1>(hn::Min(c.meet(root, plan.columns - 1), all(0)));
      // Part of a fixed curve may be removed too, and a short step cannot overflow.
      step = hn::IfThenElseZero(alive, hn::Max(step, all(-plan.limit)));
      moved = hn::Or(moved, step);
      c.degree = c.degree + step * all(root[0]);
      for (std::size_t i = 0; i + 1 < plan.columns && i < N; ++i) c.m[i] = c.m[i] - step * all(root[i + 1]);
    }
    for (std::size_t i = 0; i < N; ++i) large = hn::Or(large, hn::Abs(c.m[i]) > all(4 * plan.limit));
    moving = moved != all(0);
  }
  c.degree = hn::IfThenElse(hn::Or(large, moving), all(-1), c.degree);
  return hn::Or(large, moving);
}

/// As h0_by_cremona. Once a multiplicity is above the degree, it stays so for one test, which ends that lane.
template <std::size_t N>
void cremona_kernel(const LanePlan& plan, Workspace& work, std::size_t rows) {
  for (std::size_t row = 0; row < rows; row += hn::Lanes(kTag)) {
    PlaneClass<N> c = load_plane_class<N>(work, row, plan.columns - 1);
    const LaneMask unsettled = plan.roots.empty() ? hn::Not(every_lane()) : unload_roots(plan, c);
#pragma GCC unroll 8
    for (std::size_t i = 0; i < N; ++i) c.m[i] = hn::Max(c.m[i], all(0));
    while (true) {
      sort_down(c.m);
      const Lanes slack = c.degree - c.m[0];
      const Lanes excess = hn::IfThenZeroElse(slack < all(0), hn::Min(slack - c.m[1] - c.m[2], all(0)));
      if (!any(excess < all(0))) break;
      c.degree = c.degree + excess;
#pragma GCC unroll 3
      for (std::size_t i = 0; i < 3; ++i) c.m[i] = hn::Max(c.m[i] + excess, all(0));
    }
    const LaneMask empty = c.degree < c.m[0];
#pragma GCC unroll 8
    for (std::size_t i = 0; i < N; ++i) c.m[i] = hn::IfThenZeroElse(empty, c.m[i]);
    c.degree = hn::IfThenElse(empty, all(-1), c.degree);
    hn::Store(hn::IfThenElse(unsettled, all(-1), c.index()), kTag, work.sections + row);
  }
}

/// ind(D) + ½ Σ q(q + 1) over the curves with q = D·C < 0, inside the Mori cone.
void paper_kernel(const LanePlan& plan, Workspace& work, std::size_t rows) {
  const std::size_t points = plan.columns - 1;
  for (std::size_t row = 0; row < rows; row += hn::Lanes(kTag)) {
    const PlaneClass<8> c = load_plane_class<8>(work, row, points);
    // The multiplicities of K − D come in the opposite order, and the facets are listed for one order only.
    PlaneClass<8> ordered = c;
    const LaneMask dual = hn::MaskFromVec(hn::Load(kTag, work.dual + row));
    for (std::size_t i = 0; i < points; ++i) ordered.m[i] = hn::IfThenElse(dual, c.m[points - 1 - i], c.m[i]);
    LaneMask inside = every_lane();
    for (std::size_t at = 0; at < plan.facets.size() && any(inside); at += plan.columns) {
      inside = hn::And(inside, ordered.meet(&plan.facets[at], points) > all(-1));
    }
    Lanes twice = all(0);
    for (std::size_t at = 0; at < plan.curves.size() && any(inside); at += plan.columns) {
      const Lanes q = hn::Min(ordered.meet(&plan.curves[at], points), all(0));
      twice = twice + q * (q + all(1));
    }
    const Lanes sections = hn::Load(kTag, work.index + row) + hn::ShiftRight<1>(twice);
    hn::Store(hn::IfThenElseZero(inside, sections), kTag, work.sections + row);
  }
}

struct RayClass {
  Lanes a[kMaxLaneColumns];
  const LanePlan& plan;
  std::size_t rays;

  HWY_INLINE explicit RayClass(const LanePlan& of) : plan(of), rays(of.squares.size()) {}

  [[nodiscard]] HWY_INLINE Lanes meet(std::size_t i) const {
    return a[i == 0 ? rays - 1 : i - 1] + a[i + 1 == rays ? 0 : i + 1] + a[i] * all(plan.squares[i]);
  }
  [[nodiscard]] HWY_INLINE Lanes index() const {
    Lanes twice = all(2);
    for (std::size_t i = 0; i < rays; ++i) twice = twice + (a[i] + all(1)) * meet(i);
    return hn::ShiftRight<1>(twice);
  }
  [[nodiscard]] HWY_INLINE Lanes ample_degree() const {
    Lanes total = all(0);
    for (std::size_t i = 0; i < rays; ++i) total = total + a[i] * all(plan.ample[i]);
    return total;
  }
};

/// The shift, one curve at a time. Lanes have no division, so it divides by the next power of two above −C²: the
/// paper's last appendix shows that subtracting less than the full multiple preserves h⁰ too.
HWY_INLINE Lanes toric_sections(RayClass& c) {
  const Lanes lowest = all(-c.plan.ray_limit - 1);
  LaneMask empty = c.ample_degree() < all(0);
  LaneMask unsettled = hn::Not(empty);
  for (int round = 0; round < kMaxRounds && any(unsettled); ++round) {
    Lanes negative = all(0);
    for (std::size_t i = 0; i < c.rays; ++i) {
      const Lanes degree = hn::Min(c.meet(i), all(0));
      negative = hn::Or(negative, degree);
      if (c.plan.squares[i] >= 0) {
        empty = hn::Or(empty, degree < all(0));
      } else {
        const int bits = static_cast<int>(std::bit_width(static_cast<unsigned>(-c.plan.squares[i] - 1)));
        c.a[i] = hn::Max(c.a[i] + hn::ShiftRightSame(degree, bits), lowest);
      }
    }
    empty = hn::Or(empty, c.ample_degree() < all(0));
    unsettled = hn::AndNot(empty, negative < all(0));
  }
  return hn::IfThenElse(unsettled, all(-1), hn::IfThenZeroElse(empty, c.index()));
}

void toric_kernel(const LanePlan& plan, Workspace& work, std::size_t rows) {
  RayClass c(plan);
  for (std::size_t row = 0; row < rows; row += hn::Lanes(kTag)) {
    for (std::size_t i = 0; i < c.rays; ++i) {
      c.a[i] = all(0);
      for (std::size_t j = 0; j < plan.columns; ++j) {
        const std::int32_t weight = plan.lift[i * plan.columns + j];
        if (weight != 0) c.a[i] = c.a[i] + all(weight) * hn::Load(kTag, work.input[j] + row);
      }
    }
    const LaneMask dual = c.ample_degree() < all(0);
    for (std::size_t i = 0; i < c.rays; ++i) c.a[i] = hn::IfThenElse(dual, all(-1) - c.a[i], c.a[i]);
    hn::Store(hn::VecFromMask(kTag, dual), kTag, work.dual + row);
    hn::Store(c.index(), kTag, work.index + row);
    hn::Store(toric_sections(c), kTag, work.sections + row);
  }
}

void run_kernel(const LanePlan& plan, Workspace& work, std::size_t rows) {
  if (plan.kernel == LanePlan::Kernel::toric) {
    toric_kernel(plan, work, rows);
  } else if (plan.kernel == LanePlan::Kernel::paper) {
    paper_kernel(plan, work, rows);
  } else if (plan.columns <= 4) {
    cremona_kernel<3>(plan, work, rows);
  } else if (plan.columns <= 7) {
    cremona_kernel<6>(plan, work, rows);
  } else {
    cremona_kernel<8>(plan, work, rows);
  }
}

void narrow_input(const LanePlan& plan, const Tile& tile, Workspace& work, std::size_t padded) {
  const std::size_t rows = tile.rows;
  const auto limit = static_cast<std::uint64_t>(plan.limit);
  std::fill_n(work.too_large, rows, 0);
  for (std::size_t j = 0; j < plan.columns; ++j) {
    const std::int64_t* HWY_RESTRICT column = tile.columns + j * tile.stride;
    for (std::size_t i = 0; i < rows; ++i) {
      const std::int32_t outside = static_cast<std::uint64_t>(column[i]) + limit > 2 * limit ? -1 : 0;
      work.too_large[i] |= outside;
      work.input[j][i] = static_cast<std::int32_t>(column[i]) & ~outside;
    }
    std::fill(work.input[j] + rows, work.input[j] + padded, 0);
  }
}

bool widen_output(const Workspace& work, const Tile& tile) {
  std::int64_t* HWY_RESTRICT h0 = tile.h0;
  std::int64_t* HWY_RESTRICT h1 = tile.h1;
  std::int64_t* HWY_RESTRICT h2 = tile.h2;
  const std::size_t rows = tile.rows;
  std::int32_t left = 0;
  for (std::size_t i = 0; i < rows; ++i) {
    const std::int32_t sections = work.sections[i];
    const std::int32_t failed = work.too_large[i] | (sections < 0 ? -1 : 0);
    left |= failed;
    h0[i] = (sections & ~work.dual[i]) | failed;
    h1[i] = sections - work.index[i];
    h2[i] = sections & work.dual[i];
  }
  return left != 0;
}
