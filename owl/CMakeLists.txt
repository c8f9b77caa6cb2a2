find_library(EXPAT_LIBRARY expat REQUIRED)
find_library(ZLIB_LIBRARY z REQUIRED)
find_library(SERD_LIBRARY serd-0 REQUIRED)
find_path(SERD_HEADERS serd/serd.h PATH_SUFFIXES serd-0 REQUIRED)

surmise_layer(owl surmise_logic ${EXPAT_LIBRARY} ${ZLIB_LIBRARY} ${SERD_LIBRARY})
target_include_directories(surmise_owl SYSTEM PRIVATE ${SERD_HEADERS})
