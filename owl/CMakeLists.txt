find_library(EXPAT_LIBRARY expat REQUIRED)
find_library(ZLIB_LIBRARY z REQUIRED)

surmise_layer(owl surmise_logic ${EXPAT_LIBRARY} ${ZLIB_LIBRARY})
