// SPDX-License-Identifier: GPL-2.0-only
/* /dev/tmledN. An open file pins its panel, through the cdev, but not the driver. */

#include <linux/cleanup.h>
#include <linux/fs.h>
#include <linux/module.h>
#include <linux/slab.h>
#include <linux/uio.h>

#include "panel/panel.h"

struct tmled_file {
	struct tmled *panel;
	char last;	/* the last byte written */
};

static int tmled_open(struct inode *inode, struct file *file)
{
	struct tmled *panel = container_of(inode->i_cdev, struct tmled, cdev);
	struct tmled_file *f;

	/* A node that was made by hand leads here until the panel's last file is closed. */
	if (tmled_link_stopped(panel->link))
		return -ENODEV;

	f = kzalloc(sizeof(*f), GFP_KERNEL);
	if (!f)
		return -ENOMEM;

	f->panel = panel;
	f->last = '\n';
	file->private_data = f;
	return 0;
}

static int tmled_close(struct inode *inode, struct file *file)
{
	kfree(file->private_data);
	return 0;
}

static ssize_t tmled_read(struct file *file, char __user *to, size_t count, loff_t *pos)
{
	char *buf __free(kfree) = kmalloc(TMLED_MAX_TEXT + 1, GFP_KERNEL);
	struct tmled_file *f = file->private_data;

	if (!buf)
		return -ENOMEM;
	if (tmled_link_stopped(f->panel->link))
		return -ENODEV;

	return simple_read_from_buffer(to, count, pos, buf, tmled_get_text(f->panel->content, buf));
}

/* Some programs write a line and its ending apart, or a CR and its LF. */
static bool tmled_finishes_line(char last, const char *buf)
{
	if (last == '\r')
		return buf[0] == '\n';

	return last != '\n' && (buf[0] == '\n' || buf[0] == '\r');
}

static int tmled_take(struct tmled_file *f, const char *buf, size_t count)
{
	struct tmled *panel = f->panel;
	const char *line;
	int len;

	len = tmled_text_line(buf, count, &line);
	if (len < 0)
		return len;

	if (tmled_link_stopped(panel->link))
		return -ENODEV;
	if (!count)
		return 0;

	if (tmled_finishes_line(READ_ONCE(f->last), buf) && tmled_text_is_blank(line, len))
		line = NULL;
	tmled_set_text(panel->content, line, len);
	count = strnlen(buf, count);
	WRITE_ONCE(f->last, count ? buf[count - 1] : '\n');
	return 0;
}

/* Not .write: stdio may hand one line to writev() in pieces. */
static ssize_t tmled_write_iter(struct kiocb *iocb, struct iov_iter *from)
{
	char *buf __free(kfree) = NULL;
	struct tmled_file *f = iocb->ki_filp->private_data;
	size_t count = iov_iter_count(from);
	int err;

	if (count > TMLED_MAX_TEXT)
		return -EMSGSIZE;

	buf = kmalloc(count + 1, GFP_KERNEL);
	if (!buf)
		return -ENOMEM;
	if (!copy_from_iter_full(buf, count, from))
		return -EFAULT;

	err = tmled_take(f, buf, count);
	if (err || !count)
		return err;

	if (iocb->ki_filp->f_flags & O_NONBLOCK)
		tmled_link_flush_later(f->panel->link);
	else
		err = tmled_link_flush(f->panel->link);
	return err ?: count;
}

static int tmled_fsync(struct file *file, loff_t start, loff_t end, int datasync)
{
	struct tmled_file *f = file->private_data;

	return tmled_link_flush(f->panel->link);
}

const struct file_operations tmled_fops = {
	.owner = THIS_MODULE,
	.open = tmled_open,
	.release = tmled_close,
	.read = tmled_read,
	.write_iter = tmled_write_iter,
	.fsync = tmled_fsync,
	.llseek = default_llseek,
};
