# rngstreams-try: prints each file that has `number` outside its comments. SPDX-License-Identifier: MIT OR Apache-2.0
index(without_comments($0), number) && !is_printed[FILENAME]++ { print FILENAME }
