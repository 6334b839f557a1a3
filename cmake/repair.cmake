# The plan of a model's repair, with Clipper from a given folder or from its pinned upstream release.
set(DEPTHSCOPE_CLIPPER_DIR "" CACHE PATH "A folder that holds cpp/clipper.cpp of Clipper 6.4.2")

set(clipper_folder ${DEPTHSCOPE_CLIPPER_DIR})
if(NOT clipper_folder)
  include(FetchContent)
  FetchContent_Declare(clipper URL https://downloads.sourceforge.net/polyclipping/clipper_ver6.4.2.zip
                       URL_HASH SHA256=a14320d82194807c4480ce59c98aa71cd4175a5156645c4e2b3edd330b930627)
  FetchContent_MakeAvailable(clipper)
  set(clipper_folder ${clipper_SOURCE_DIR})
endif()

add_library(clipper STATIC ${clipper_folder}/cpp/clipper.cpp)
target_include_directories(clipper SYSTEM PUBLIC ${clipper_folder}/cpp)
target_compile_options(clipper PRIVATE -w)

add_folder_library(repair)
target_link_libraries(depthscope_repair PUBLIC depthscope_model PRIVATE clipper)

if(EMSCRIPTEN)
  # Clipper throws, and catches what it throws.
  target_compile_options(clipper PRIVATE -O2 -fexceptions)
  target_compile_options(depthscope_repair PRIVATE -O2)
  add_wasm_module(repair model)
  target_link_options(repair PRIVATE -fexceptions)
  target_link_libraries(repair PRIVATE depthscope_repair)
endif()
