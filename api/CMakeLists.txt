if(TARGET surmise_abduce AND TARGET surmise_owl)
  surmise_layer(api surmise_report surmise_abduce)
endif()
