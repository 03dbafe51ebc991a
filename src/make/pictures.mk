# The libraries for pictures. Without them the program builds, and says what is missing when asked
# for a picture.

PICTURE_PACKAGES := pangocairo libpng libsixel
ifndef PICTURES
# giflib has no pkg-config file.
PICTURES := $(shell $(PKG_CONFIG) --exists $(PICTURE_PACKAGES) 2>/dev/null && \
    $(CC) $(CPPFLAGS) -E -include gif_lib.h -x c /dev/null >/dev/null 2>&1 && echo yes || echo no)
endif

# cairo and pango are not linked: src/paint/vector/draw/cairo_library.c loads them for the first picture.
ifeq ($(PICTURES),yes)
PICTURE_DEFINES := -DHAVE_PICTURES \
    -DPANGO_FOLDER=\"$(call package,--variable=libdir pangocairo)\"
PICTURE_INCLUDES := $(call package,--cflags $(PICTURE_PACKAGES))
PICTURE_LIBS := $(call package,--libs libpng libsixel) -lgif -ldl
LEFT_OUT += src/paint/vector/absent.c
else
LEFT_OUT += src/paint/vector/draw/% src/paint/vector/encode/% tests/paint/vector/% \
    tests/support/pictures.c tests/bench/pictures.c tests/terminal/test_pixels.c
endif
