# Trains the icons, exports both models as C, and runs them on an emulated Cortex-M4F and Cortex-M0.
# On Debian or Ubuntu it needs: make gcc-arm-none-eabi libnewlib-arm-none-eabi qemu-system-arm

QRPNN ?= dotnet run -c Release --project ../../src/EmbeddedQrpnn.Tool --
OUT ?= obj
OPTIMIZE ?= -O2
CC = arm-none-eabi-gcc -std=gnu99 -Wall -Wextra -Werror -mthumb
LINK = -Tboard/memory.ld -nostartfiles -Wl,--gc-sections -lm

CPU_m4f = -mcpu=cortex-m4 -mfloat-abi=hard -mfpu=fpv4-sp-d16 -DMEGAHERTZ=25
CPU_m0 = -mcpu=cortex-m0 -DMEGAHERTZ=16
BOARD_m4f = mps2-an386
# The micro:bit's 16 KB would hold the models, but not the floats of the scan that they are compared with.
BOARD_m0 = microbit -global nrf51-soc.sram-size=262144

.PHONY: all
.NOTPARALLEL:
.SECONDARY:
.SILENT:

all: run-m4f run-m0

$(OUT)/icons.c: $(wildcard ../ImageRecall/pictures/*.png)
	$(QRPNN) train ../ImageRecall/pictures -o $(OUT)/icons.qrpnn --encoding auto --size 16x16 --weights int8
	$(QRPNN) generate $(OUT)/icons.qrpnn --profile c -o $(OUT)

$(OUT)/gestures.c: ../GestureRecall/gestures.qrpnn
	$(QRPNN) generate $< --profile c -o $(OUT)

$(OUT)/%.elf: main.c board/startup.c board/meter.c $(OUT)/icons.c $(OUT)/gestures.c
	$(CC) $(CPU_$*) $(OPTIMIZE) -I$(OUT) $^ --specs=rdimon.specs $(LINK) -o $@

# Each model alone at -Os: its own code and data, and then its code with all that it takes from the libraries.
flash-%: $(OUT)/icons.c $(OUT)/gestures.c
	for model in icons gestures; do \
	    $(CC) $(CPU_$*) -Os -c $(OUT)/$$model.c -o $(OUT)/$$model.o && \
	    $(CC) $(CPU_$*) $(OUT)/$$model.o --specs=nano.specs -nostartfiles -Wl,-e0 -lm -o $(OUT)/$$model.linked && \
	    arm-none-eabi-size -A $(OUT)/$$model.o $(OUT)/$$model.linked | awk -v model=$$model -f board/flash.awk || exit 1; \
	done

run-%: $(OUT)/%.elf
	printf '\nCortex-%s\n' $* | tr mf MF
	qemu-system-arm -M $(BOARD_$*) -display none -monitor none -serial none -semihosting \
	    -icount shift=7,align=off,sleep=off -kernel $<
	$(MAKE) flash-$*
