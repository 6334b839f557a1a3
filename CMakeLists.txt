cmake_minimum_required(VERSION 3.21)
project(depthscope VERSION 0.1.0 LANGUAGES CXX)

option(DEPTHSCOPE_TESTS "Build the native tests, under ASan and UBSan" OFF)
option(DEPTHSCOPE_INSTALL "Install the library and its CMake package" ${PROJECT_IS_TOP_LEVEL})
option(DEPTHSCOPE_MERGE "Compile the sources of each target together, as a unity build" ${PROJECT_IS_TOP_LEVEL})

if(PROJECT_IS_TOP_LEVEL AND NOT DEPTHSCOPE_TESTS AND NOT CMAKE_BUILD_TYPE)
  set(CMAKE_BUILD_TYPE Release)
endif()

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_EXTENSIONS OFF)
# Most of a small file's time goes on the standard library and GLM, so a unity build compiles and lints about three
# times faster. In return, no two files of a target may declare the same local name.
set(CMAKE_UNITY_BUILD ${DEPTHSCOPE_MERGE})
set(CMAKE_UNITY_BUILD_BATCH_SIZE 0)

if(PROJECT_IS_TOP_LEVEL)
  add_compile_options("$<$<NOT:$<CXX_COMPILER_ID:MSVC>>:-Wall;-Wextra;-Wshadow>")
  if(EMSCRIPTEN)
    # Emscripten forbids all inlining when it optimises for size, which makes this code both slower and larger.
    add_compile_options(-Oz -finline-functions -msimd128 -mnontrapping-fptoint -flto -fno-exceptions -Werror=switch)
  elseif(DEPTHSCOPE_TESTS)
    add_compile_options(-O1 -Werror -fsanitize=address,undefined,float-cast-overflow -fno-sanitize-recover=all)
    add_link_options(-fsanitize=address,undefined)
  endif()
endif()

include(cmake/glm.cmake)

file(GLOB_RECURSE depth_sources CONFIGURE_DEPENDS src/depth/*.cpp)
add_library(depthscope_depth STATIC ${depth_sources})
add_library(depthscope::depth ALIAS depthscope_depth)
set_target_properties(depthscope_depth PROPERTIES EXPORT_NAME depth)
target_compile_features(depthscope_depth PUBLIC cxx_std_20)
target_include_directories(depthscope_depth PUBLIC $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/src>)
target_link_libraries(depthscope_depth PUBLIC glm::glm)
# The float32 experiments round after every operation; a fused multiply-add would change their results.
target_compile_options(depthscope_depth PRIVATE $<$<NOT:$<CXX_COMPILER_ID:MSVC>>:-ffp-contract=off>)
# The using-directives of these two must not reach other files.
set_source_files_properties(src/depth/experiments/roundoff.cpp src/depth/experiments/roundoff_points.cpp
                            PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)

include(cmake/released_headers.cmake)
if(DEPTHSCOPE_INSTALL)
  include(cmake/install.cmake)
endif()

# Builds src/FOLDER as the library depthscope_FOLDER.
function(add_folder_library folder)
  file(GLOB sources CONFIGURE_DEPENDS src/${folder}/*.cpp)
  add_library(depthscope_${folder} STATIC ${sources})
  target_link_libraries(depthscope_${folder} PUBLIC depthscope::depth)
endfunction()

if(PROJECT_IS_TOP_LEVEL AND EMSCRIPTEN)
  include(cmake/wasm_module.cmake)
  optimise_for_speed(depth
    core/format core/mapping core/projection experiments/roundoff experiments/roundoff_points
    safe_gap/error_budget safe_gap/rasteriser safe_gap/surface_roundings safe_gap/wrong_share)
  include(cmake/facts.cmake)
  add_wasm_module(calculator)
  add_wasm_module(shadow)
  include(cmake/demo.cmake)
  include(cmake/model.cmake)
  include(cmake/repair.cmake)
  include(cmake/images.cmake)
  include(cmake/viewer.cmake)
  include(cmake/shadow_scene.cmake)
elseif(DEPTHSCOPE_TESTS)
  find_package(GTest REQUIRED)
  include(cmake/model.cmake)
  include(cmake/repair.cmake)
  include(cmake/viewer.cmake)
  add_folder_library(scene)
  file(GLOB test_sources CONFIGURE_DEPENDS tests/native/*.cpp)
  add_executable(depthscope_tests ${test_sources})
  target_link_libraries(depthscope_tests PRIVATE depthscope_scene depthscope_repair depthscope_viewing GTest::gtest_main)
endif()
