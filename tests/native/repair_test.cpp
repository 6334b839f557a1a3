#include "random_meshes.h"
#include "repair/gain.h"
#include "repair/plan.h"

#include <gtest/gtest.h>

namespace depthscope::repair {
namespace {

using model::Vec3;

// Wrong for a polygon that is concave or has holes, which the repair has to notice.
std::vector<Index> fanOf(const std::vector<double>& places, const std::vector<Index>& /*holes*/) {
  std::vector<Index> corners;
  for (Index last = 2; last < places.size() / 2; ++last) corners.insert(corners.end(), {0, last - 1, last});
  return corners;
}

// In weights, where the whole triangle is 1.
double shareOf(const Piece& piece) { return glm::determinant(glm::dmat3(piece[0], piece[1], piece[2])); }

TEST(CutAway, LeavesTheRestOrNothingIfThePiecesAreWrong) {
  model::Mesh mesh;
  addTriangle(mesh, {Vec3(0, 0, 0), Vec3(4, 0, 0), Vec3(0, 4, 0)}, 0);
  addTriangle(mesh, {Vec3(2, -1, 0), Vec3(9, -1, 0), Vec3(2, 9, 0)}, 1);
  addTriangle(mesh, {Vec3(1, 1, 0), Vec3(1.5, 1, 0), Vec3(1, 1.5, 0)}, 2);
  const model::Surfaces surfaces(mesh);
  const auto rest = cutAway(surfaces, 0, std::array<Index, 1>{1}, fanOf);
  ASSERT_TRUE(rest && rest->size() == 2);
  EXPECT_NEAR(shareOf(rest->at(0)) + shareOf(rest->at(1)), 0.75, 1e-9);
  EXPECT_FALSE(cutAway(surfaces, 0, std::array<Index, 1>{2}, fanOf));
}

TEST(RepairPlan, KeepsPiecesInsideTheirTriangleAndLiftsSmall) {
  const Case farthest{.setup = {.near = 0.5, .far = 1000, .format = Format::unorm(24)}, .distance = 50};
  std::size_t cuts = 0;
  std::size_t lifts = 0;
  for (unsigned seed = 0; seed < 4; ++seed) {
    const model::Surfaces surfaces(model::randomMesh(2 * seed));
    const model::Inspection inspection = inspect(surfaces, farthest, model::SeenFrom::Outside, [](double) {});
    Wishes wishes{seed % 2 == 0 ? Method::Cut : Method::Auto, {}, std::vector<PartTraits>(7)};
    for (std::size_t row = 0; row < inspection.rows.size(); ++row) wishes.isSwapped.push_back(row % 3 == seed);
    const Plan plan = planRepair(surfaces, inspection, wishes, fanOf);
    for (const auto& [triangle, pieces] : plan.cuts) {
      EXPECT_FALSE(plan.shifts.contains(triangle));
      double share = 0;
      for (const Piece& piece : pieces) {
        EXPECT_GT(shareOf(piece), 0);
        share += shareOf(piece);
        for (const Vec3& weights : piece) EXPECT_EQ(weights, glm::clamp(weights, 0.0, 1.0));
      }
      EXPECT_LT(share, 1 + 1e-6);
    }
    // A corner between two lifted faces may go twice the 10 cm that a face may.
    for (const auto& [triangle, shifts] : plan.shifts) {
      for (const Vec3& shift : shifts) EXPECT_LE(glm::length(shift), 0.2);
    }
    cuts += plan.cuts.size();
    lifts += plan.shifts.size();
  }
  EXPECT_GT(cuts, 0U);
  EXPECT_GT(lifts, 0U);
}

TEST(RepairGain, NeedsLessFlickerAndNeverAWorseView) {
  const Standing before{1000, 400, 5};
  EXPECT_TRUE(isBetter({500, 400, 5}, before));
  EXPECT_TRUE(isBetter({1000, 100, 5}, before));
  EXPECT_TRUE(isBetter({1000, 400, 4}, before));
  EXPECT_FALSE(isBetter({980, 390, 5}, before));
  EXPECT_FALSE(isBetter({2000, 0, 1}, before));
}

} // namespace
} // namespace depthscope::repair
