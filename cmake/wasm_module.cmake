option(DEPTHSCOPE_DRAFT "Link in a third of the time, to files that are a quarter larger" OFF)

# Compiles the named files of src/FOLDER, which have inner loops, with -Os in place of -Oz. With -O2 a demo would exceed
# its size budget. They get a target of their own, because a unity build has one set of options.
function(optimise_for_speed folder)
  set(library depthscope_${folder})
  list(TRANSFORM ARGN REPLACE ".+" "${PROJECT_SOURCE_DIR}/src/${folder}/\\0.cpp" OUTPUT_VARIABLE hot_sources)
  add_library(${library}_hot OBJECT ${hot_sources})
  target_link_libraries(${library}_hot PRIVATE glm::glm)
  target_include_directories(${library}_hot PRIVATE $<TARGET_PROPERTY:${library},INCLUDE_DIRECTORIES>)
  target_compile_options(${library}_hot PRIVATE $<TARGET_PROPERTY:${library},COMPILE_OPTIONS> -Os)
  get_target_property(sources ${library} SOURCES)
  list(REMOVE_ITEM sources ${hot_sources})
  set_property(TARGET ${library} PROPERTY SOURCES ${sources} $<TARGET_OBJECTS:${library}_hot>)
endfunction()

# Builds NAME.js and NAME.wasm from the given sources.
function(add_plain_wasm_module name)
  add_executable(${name} ${ARGN})
  target_link_libraries(${name} PRIVATE depthscope::depth)
  # The web build also runs in Node, because web/api/wasm.ts hands it the bytes.
  target_link_options(${name} PRIVATE
    $<IF:$<BOOL:${DEPTHSCOPE_DRAFT}>,-O1,-Oz> -flto -msimd128 -mnontrapping-fptoint -fno-exceptions --no-entry
    -sMODULARIZE -sEXPORT_ES6 -sENVIRONMENT=web -sDYNAMIC_EXECUTION=0 -sFILESYSTEM=0
    -sMALLOC=emmalloc -sALLOW_MEMORY_GROWTH -sINITIAL_MEMORY=4MB -sTOTAL_STACK=1MB -sTEXTDECODER=2
    -sINCOMING_MODULE_JS_API=instantiateWasm)
  # An older loader works out its .wasm file's address on starting, which fails in a classic worker.
  if(EMSCRIPTEN_VERSION VERSION_LESS 4)
    target_link_options(${name} PRIVATE -sUSE_ES6_IMPORT_META=0)
  endif()
endfunction()

# The same with embind, from src/bindings/NAME/, any further folders there, and the bindings that all such modules share.
function(add_wasm_module name)
  set(patterns ${name} ${ARGN})
  list(TRANSFORM patterns REPLACE ".+" "src/bindings/\\0/*.cpp")
  file(GLOB sources CONFIGURE_DEPENDS src/bindings/*.cpp ${patterns})
  add_plain_wasm_module(${name} ${sources})
  target_link_options(${name} PRIVATE --bind)
endfunction()
