# Generated; do not edit. It needs GNU make, Verilator 5 and a C++17 compiler, but no Java.
#   make          lib{{top}}_model.so
#   make c        builds and runs example.c
#   make dpi      the same for example.sv, in Verilator
#   make octave   the same for one_frame.m, with {{top}}_model.mex

LIBRARY = lib{{top}}_model.so
VERILATOR ?= verilator
# -O0 builds sooner and runs slower.
OPT ?= -O2

ROOT := $(shell $(VERILATOR) --getenv VERILATOR_ROOT)
FLAGS = {{cxx_flags}} -Isrc -Ibuild -I"$(ROOT)/include" -I"$(ROOT)/include/vltstd"
ifeq (,$(findstring clang,$(shell $(CXX) --version)))
# The last of these keeps GCC 12 from giving wrong bits.
FLAGS += {{gcc_flags}}
else ifeq (Linux,$(shell uname))
LDLIBS += -latomic
endif
SOURCES = $(wildcard src/*)
# Start-up code, which is not worth optimising.
SELDOM_RUN = '{{seldom_run}}'
# One translation unit is quickest to build and to run.
INCLUDE = sed 's/.*/\#include "&"/'

.PHONY: c dpi octave clean
.DELETE_ON_ERROR:

$(LIBRARY): build/often.o build/seldom.o build/runtime.o
	$(CXX) -shared -pthread -o $@ $^ $(LDLIBS)

build/Vdut.h: ../{{top}}.v
	rm -f build/Vdut*
	$(VERILATOR) {{verilator_flags}} --Mdir build $<

build/often.o: build/Vdut.h $(SOURCES)
	(echo runtime.h; ls build/Vdut*.cpp | grep -Ev $(SELDOM_RUN); echo library.cpp) | $(INCLUDE) > $@.cpp
	$(CXX) $(OPT) $(FLAGS) -I. -c -o $@ $@.cpp

build/seldom.o: build/Vdut.h $(SOURCES)
	(echo runtime.h; ls build/Vdut*.cpp | grep -E $(SELDOM_RUN)) | $(INCLUDE) > $@.cpp
	$(CXX) -O0 $(FLAGS) -I. -c -o $@ $@.cpp

build/runtime.o: $(SOURCES)
	mkdir -p build
	printf '%s\n' runtime.cpp {{runtime_sources}} | $(INCLUDE) > $@.cpp
	$(CXX) $(OPT) $(FLAGS) -c -o $@ $@.cpp

c: $(LIBRARY)
	$(CC) -std=c99 $(CFLAGS) -o build/example example.c -L. -l{{top}}_model
	@LD_LIBRARY_PATH=. build/example

# Verilator's own makefile refuses a folder with a blank in its path.
dpi: $(LIBRARY)
	$(VERILATOR) --binary --Mdir build/dpi -o example -LDFLAGS '-L../.. -l{{top}}_model' \
	  --top-module example {{top}}_model_pkg.sv example.sv > build/dpi.log
	@LD_LIBRARY_PATH=. build/dpi/example

{{top}}_model.mex: {{top}}_mex.c $(LIBRARY)
	mkoctfile --mex -o $@ $< -L. -l{{top}}_model '-Wl,-rpath,\$$ORIGIN'

octave: {{top}}_model.mex
	@octave-cli --no-init-file --no-history one_frame.m

clean:
	rm -rf build $(LIBRARY) {{top}}_model.mex
