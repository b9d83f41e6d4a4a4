// SPDX-License-Identifier: GPL-2.0-only
/* /dev/tmledN. An open file pins the class device, but the panel may be unbound under it. */

#include <linux/cleanup.h>
#include <linux/fs.h>
#include <linux/module.h>
#include <linux/slab.h>
#include <linux/uio.h>

#include "class/class.h"

static struct tmled_classdev *tmled_of_file(struct file *file)
{
	return container_of(file_inode(file)->i_cdev, struct tmled_classdev, cdev);
}

/* A file's private data is the last byte that was written to it. */
static int tmled_open(struct inode *inode, struct file *file)
{
	file->private_data = (void *)'\n';

	/* A node that was made by hand leads here until the panel's last file is closed. */
	return READ_ONCE(tmled_of_file(file)->unbound) ? -ENODEV : 0;
}

static ssize_t tmled_read(struct file *file, char __user *to, size_t count, loff_t *pos)
{
	char *buf __free(kfree) = kmalloc(TMLED_MAX_TEXT + 1, GFP_KERNEL);
	struct tmled_classdev *cd = tmled_of_file(file);

	if (!buf)
		return -ENOMEM;
	if (READ_ONCE(cd->unbound))
		return -ENODEV;

	return simple_read_from_buffer(to, count, pos, buf, tmled_get_text(&cd->content, buf));
}

/* Some programs write a line and its ending apart, or a CR and its LF. */
static bool tmled_finishes_line(char last, const char *buf)
{
	if (last == '\r')
		return buf[0] == '\n';

	return last != '\n' && (buf[0] == '\n' || buf[0] == '\r');
}

static int tmled_write_text(struct file *file, const char *buf, size_t count)
{
	struct tmled_content *c = &tmled_of_file(file)->content;
	char last = (long)READ_ONCE(file->private_data);
	const char *line;
	int len;

	len = tmled_text_line(buf, count, &line);
	if (len < 0 || !count)
		return min(len, 0);

	if (tmled_finishes_line(last, buf) && tmled_text_is_blank(line, len))
		line = NULL;
	tmled_set_text(c, line, len);
	count = strnlen(buf, count);
	WRITE_ONCE(file->private_data, (void *)(long)(count ? buf[count - 1] : '\n'));

	if (!(file->f_flags & O_NONBLOCK))
		return tmled_flush(c->panel);
	tmled_update(c->panel);
	return 0;
}

/* stdio may hand one line to writev() in pieces, which a plain .write would take apart. */
static ssize_t tmled_write_iter(struct kiocb *iocb, struct iov_iter *from)
{
	char *buf __free(kfree) = NULL;
	struct tmled_classdev *cd = tmled_of_file(iocb->ki_filp);
	size_t count = iov_iter_count(from);
	int err;

	if (count > TMLED_MAX_TEXT)
		return -EMSGSIZE;

	buf = kmalloc(count + 1, GFP_KERNEL);
	if (!buf)
		return -ENOMEM;
	if (!copy_from_iter_full(buf, count, from))
		return -EFAULT;

	down_read(&cd->unbind_lock);
	err = cd->unbound ? -ENODEV : tmled_write_text(iocb->ki_filp, buf, count);
	up_read(&cd->unbind_lock);
	return err ?: count;
}

static int tmled_fsync(struct file *file, loff_t start, loff_t end, int datasync)
{
	struct tmled_classdev *cd = tmled_of_file(file);
	int err;

	down_read(&cd->unbind_lock);
	err = cd->unbound ? -ENODEV : tmled_flush(cd->content.panel);
	up_read(&cd->unbind_lock);
	return err;
}

const struct file_operations tmled_fops = {
	.owner = THIS_MODULE,
	.open = tmled_open,
	.read = tmled_read,
	.write_iter = tmled_write_iter,
	.fsync = tmled_fsync,
	.llseek = default_llseek,
};
