# libtsil has the engine in it, so that -ltsil -lm is all that a program links.
LIBRARIES += tsil
HEADERS += tsil.h tsil_cpp.h tsil_global.h tsil_fort.inc

SIZED = $(wildcard tsil/sized/*.c)
TSIL_OBJECTS = $(patsubst %.c,build/%.o,$(wildcard tsil/*.c) $(SIZED)) $(SIZED:%.c=build/%-double.o)

libtsil.a shared/libtsil.so: $(OBJECTS) $(TSIL_OBJECTS)

# The library holds both sizes, whichever of them the caller's flags name.
NEEDED += -UTSIL_SIZE_DOUBLE

build/%-double.o: %.c Makefile
	@mkdir -p $(@D)
	$(COMPILE) -DTSIL_SIZE_DOUBLE
