# The libraries for pictures. Without them the program builds, and says what is missing when asked
# for a picture.

PICTURE_PACKAGES := pangocairo libpng
ifndef PICTURES
PICTURES := $(call has_package,$(PICTURE_PACKAGES))
endif

ifeq ($(PICTURES),yes)
PICTURE_DEFINES := -DHAVE_PICTURES
PICTURE_INCLUDES := $(call package,--cflags $(PICTURE_PACKAGES))
PICTURE_LIBS := $(call package,--libs $(PICTURE_PACKAGES))
endif
