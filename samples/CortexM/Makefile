# Trains some models, exports them as C, and counts what they take on an emulated Cortex-M4F and Cortex-M0.
# On Debian or Ubuntu it needs: make gcc-arm-none-eabi libnewlib-arm-none-eabi qemu-system-arm

QRPNN ?= dotnet run -c Release --project ../../src/EmbeddedQrpnn.Tool --
OUT ?= obj
OPTIMIZE ?= -O2
CORE ?= m4f
MEMORY ?= board/memory.ld

CPU_m4f = -mcpu=cortex-m4 -mfloat-abi=hard -mfpu=fpv4-sp-d16 -DMEGAHERTZ=25
CPU_m0 = -mcpu=cortex-m0 -DMEGAHERTZ=16
BOARD_m4f = mps2-an386
# The micro:bit's 16 KB would hold the models, but not the frames or the peers.
BOARD_m0 = microbit -global nrf51-soc.sram-size=262144

CC = arm-none-eabi-gcc -std=gnu99 -Wall -Wextra -Werror -mthumb $(CPU_$(CORE))
BOARD = board/startup.c board/meter.c board/tally.c
PROGRAM = $(OUT)/$(CORE)-$@.elf

# Builds the sources that follow it, and runs them.
RUN = run() { \
    $(CC) $(OPTIMIZE) -DNAME='"$@"' "$$@" $(BOARD) --specs=rdimon.specs -T$(MEMORY) -nostartfiles -Wl,--gc-sections -lm -o $(PROGRAM) \
    && qemu-system-arm -M $(BOARD_$(CORE)) -display none -monitor none -serial none -semihosting \
        -icount shift=4,align=off,sleep=off -kernel $(PROGRAM); }; run

# Each takes the model that is the row's first prerequisite.
FRAMES = $(RUN) -I$(<D) $< frames.c correlation.c damage.c -DWIDTH=$(1) -DHEIGHT=$(2) -DFORMAT=QRPNN_$(3) -DSEARCH=$(4)
READINGS = $(RUN) -I$(<D) $< readings.c -DLOG='"$(word 2,$^)"' -DHERTZ=$(1) -DMODE=QRPNN_$(2)

MODELS = icons edges grays turns moves
ROWS = icons_160x120_rgb565_search_1 icons_320x240_rgb565_search_2 icons_160x120_yuyv_search_1 edges_160x120_rgb565_search_1 \
    grays_96x96_gray8 turns_at_pauses turns_continuously moves_at_pauses moves_continuously

.PHONY: all heading recall flash $(ROWS)
.NOTPARALLEL:
.SECONDARY:
.SILENT:

all: run-m4f run-m0

run-%:
	$(MAKE) --no-print-directory CORE=$* heading recall $(ROWS) flash

heading:
	printf '\n%-36s %9s %9s %6s\n' "Instructions on a Cortex-$$(echo $(CORE) | tr mf MF)" mean most stack

recall: $(OUT)/icons.c
	$(RUN) -I$(OUT) $< main.c damage.c

icons_160x120_rgb565_search_1: $(OUT)/icons/subject.c
	$(call FRAMES,160,120,RGB565,1)
icons_320x240_rgb565_search_2: $(OUT)/icons/subject.c
	$(call FRAMES,320,240,RGB565,2)
icons_160x120_yuyv_search_1: $(OUT)/icons/subject.c
	$(call FRAMES,160,120,YUYV,1)
edges_160x120_rgb565_search_1: $(OUT)/edges/subject.c
	$(call FRAMES,160,120,RGB565,1)
grays_96x96_gray8: $(OUT)/grays/subject.c
	$(call FRAMES,96,96,GRAY8,0)
turns_at_pauses: $(OUT)/turns/subject.c $(OUT)/turns.log
	$(call READINGS,100,AT_PAUSES)
turns_continuously: $(OUT)/turns/subject.c $(OUT)/turns.log
	$(call READINGS,100,CONTINUOUS)
moves_at_pauses: $(OUT)/moves/subject.c $(OUT)/moves.log
	$(call READINGS,50,AT_PAUSES)
moves_continuously: $(OUT)/moves/subject.c $(OUT)/moves.log
	$(call READINGS,50,CONTINUOUS)

# Each model alone at -Os: its own code and data, and then its code with all that it takes from the libraries.
flash: $(MODELS:%=$(OUT)/%/subject.c)
	for model in $(MODELS); do \
	    object=$(OUT)/$$model/$(CORE).o; \
	    $(CC) -Os -c $(OUT)/$$model/subject.c -o $$object && \
	    $(CC) $$object --specs=nano.specs -nostartfiles -Wl,-e0 -lm -o $$object.linked && \
	    arm-none-eabi-size -A $$object $$object.linked | awk -v model=$$model -f board/flash.awk || exit 1; \
	done

PICTURES = ../ImageRecall/pictures
TURNS = ../GestureRecall/recordings
MOVES = ../GestureRecall/moves
TRAIN = $(QRPNN) train -o $@ --weights int8

$(OUT)/icons.qrpnn:
	$(TRAIN) $(PICTURES) --encoding auto --size 16x16
$(OUT)/edges.qrpnn:
	$(TRAIN) $(PICTURES) --encoding edges --size 32x32
$(OUT)/grays.qrpnn:
	awk -v folder=$(OUT)/bars -f grays.awk
	$(TRAIN) $(OUT)/bars --encoding global-contrast
$(OUT)/turns.qrpnn:
	$(TRAIN) $(TURNS) --encoding motion
$(OUT)/moves.qrpnn:
	$(TRAIN) $(MOVES) --accel --split

$(OUT)/icons.c: $(OUT)/icons.qrpnn
	$(QRPNN) generate $< --profile c -o $(OUT)
$(OUT)/%/subject.c: $(OUT)/%.qrpnn
	$(QRPNN) generate $< --profile c --type subject -o $(@D)

# A take of each turn, with a second of rest on each side; and the recordings of the moves, without their times.
$(OUT)/turns.log:
	for take in $(TURNS)/*/1.csv; do \
	    awk 'function rest() { for (i = 0; i < 100; i++) print } /^[-0-9]/ { if (!seen++) rest(); print } END { rest() }' $$take; \
	done >$@
$(OUT)/moves.log:
	grep -h '^[0-9]' $(MOVES)/*.csv | cut -d, -f2- >$@
